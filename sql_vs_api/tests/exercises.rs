//! The lesson's exercises, in the order to take them.

checker::exercises! {
    docks_to_refill(stations: LazyFrame),
    roaming_riders(rides: LazyFrame),
    service_queue(bikes: LazyFrame),
    battery_swaps(ebikes: LazyFrame),
    capped_fares(rides: LazyFrame),
    analyst_report(rides: LazyFrame, stations: LazyFrame, report: &str),
    station_search(rides: LazyFrame, search: &str),
    night_audit(booked: LazyFrame, counted: LazyFrame),
    overtime_fees(rides: LazyFrame),
    mistyped_bike_codes(faults: LazyFrame),
    bike_rating_trend(ratings: LazyFrame),
    depot_stock_by_hour(moves: LazyFrame),
}
