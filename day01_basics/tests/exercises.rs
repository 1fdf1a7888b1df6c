//! The lesson's exercises, in the order to take them.

checker::exercises! {
    price_board(bikes: LazyFrame),
    average_speed(rides: LazyFrame),
    billable_rides(rides: LazyFrame),
    fare_bands(rides: LazyFrame),
    longest_rides(rides: LazyFrame),
    riders_per_station(rides: LazyFrame),
    odometer_readings(readings: LazyFrame),
    hours_overdue(returns: LazyFrame),
    workshop_queue(bikes: LazyFrame),
    dock_reports(messages: LazyFrame),
    partner_feed(feed: LazyFrame, layout: &str),
}
