//! The lesson's exercises, in the order to take them.

checker::exercises! {
    tracking_codes(notes: LazyFrame),
    phone_digits(recipients: LazyFrame),
    valid_postcodes(addresses: LazyFrame),
    route_stops(routes: LazyFrame),
    shelf_labels(shelves: LazyFrame),
    sorting_lanes(parcels: LazyFrame),
    booking_days(bookings: LazyFrame),
    scan_times(scans: LazyFrame),
    contract_renewals(contracts: LazyFrame),
    weekly_volumes(parcels: LazyFrame),
    shift_starts(shifts: LazyFrame),
    depot_load(scans: LazyFrame),
    tariff_in_force(parcels: LazyFrame, tariffs: LazyFrame),
    overdue_parcels(parcels: LazyFrame, today: &str),
    service_levels(scans: LazyFrame, promises: LazyFrame),
}
