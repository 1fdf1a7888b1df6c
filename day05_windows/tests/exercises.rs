//! The lesson's exercises, in the order to take them.

checker::exercises! {
    money_in_and_out(payments: LazyFrame),
    fees_billed(fees: LazyFrame),
    net_new_accounts(events: LazyFrame),
    share_of_spending(spending: LazyFrame),
    typical_commission(exchanges: LazyFrame),
    ledger_lines(payments: LazyFrame),
    running_balance(payments: LazyFrame),
    smoothed_cash_demand(readings: LazyFrame),
    weekly_limit_used(withdrawals: LazyFrame),
    days_between_visits(visits: LazyFrame),
    branch_league(branches: LazyFrame),
    saver_quartiles(savers: LazyFrame),
    current_address(addresses: LazyFrame),
    biggest_expenses(expenses: LazyFrame),
    repeated_charges(charges: LazyFrame),
    overdraft_streaks(balances: LazyFrame),
    app_sessions(taps: LazyFrame),
    sales_report(sales: LazyFrame),
}
