//! The lesson's exercises, in the order to take them.

checker::exercises! {
    packing_slips(orders: LazyFrame, books: LazyFrame),
    orders_per_customer(customers: LazyFrame, orders: LazyFrame),
    shelf_guide(shelves: LazyFrame, books: LazyFrame),
    stocktake_gaps(ledger: LazyFrame, counted: LazyFrame),
    reviewed_books(books: LazyFrame, reviews: LazyFrame),
    lapsed_customers(customers: LazyFrame, orders: LazyFrame),
    delivery_quotes(books: LazyFrame, couriers: LazyFrame),
    club_referrals(members: LazyFrame),
    edition_prices(orders: LazyFrame, prices: LazyFrame),
    postage_due(parcels: LazyFrame, rates: LazyFrame),
    van_routes(transfers: LazyFrame),
    combined_takings(shop: LazyFrame, web: LazyFrame),
    still_owed(items: LazyFrame, payments: LazyFrame),
}
