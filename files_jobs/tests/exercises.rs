//! The lesson's exercises, in the order to take them.

checker::exercises! {
    supplier_prices(folder: &Path),
    till_exports(folder: &Path),
    sound_deliveries(folder: &Path),
    plant_catalogue(folder: &Path),
    branch_sales(folder: &Path),
    range_archive(folder: &Path),
    spring_stock(folder: &Path),
    label_printer(plants: LazyFrame, folder: &Path),
    nightly_append(batch: LazyFrame, run: &str, folder: &Path),
    price_publication(prices: LazyFrame, folder: &Path),
    restated_days(restated: LazyFrame, folder: &Path),
    stock_upsert(stock: LazyFrame, changes: LazyFrame),
    price_history(history: LazyFrame, prices: LazyFrame, today: &str),
    incremental_load(landing: LazyFrame, run: &str, folder: &Path),
    nightly_close(folder: &Path),
}
