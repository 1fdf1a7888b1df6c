//! The lesson's exercises, in the order to take them.

checker::exercises! {
    longest_hire(trips: LazyFrame),
    charging_bill(charges: LazyFrame),
    district_takings(trips: LazyFrame, stations: LazyFrame),
    rider_loyalty(trips: LazyFrame),
    bike_history(trips: LazyFrame),
    workshop_alerts(trips: LazyFrame, bikes: LazyFrame),
    recall_notices(trips: LazyFrame, phones: LazyFrame, recalls: LazyFrame),
    fleet_wear(trips: LazyFrame, bikes: LazyFrame, folder: &Path),
}
