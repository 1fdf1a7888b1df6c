//! The lesson's exercises, in the order to take them.

checker::exercises! {
    tidy_headers(manifest: LazyFrame),
    blank_to_null(manifest: LazyFrame),
    missing_values(manifest: LazyFrame),
    landed_costs(lots: LazyFrame),
    origin_flags(lots: LazyFrame),
    large_lots(lots: LazyFrame),
    typed_manifest(manifest: LazyFrame),
    legacy_counts(lots: LazyFrame),
    pallet_loads(lots: LazyFrame),
    invoice_totals(lines: LazyFrame),
    average_prices(quotes: LazyFrame),
    moisture_readings(readings: LazyFrame),
    lot_keys(lots: LazyFrame),
    cupping_grades(lots: LazyFrame),
    contract_report(delivery: LazyFrame, origins: LazyFrame),
}
