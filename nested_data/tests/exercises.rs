//! The lesson's exercises, in the order to take them.

checker::exercises! {
    listening_history(plays: LazyFrame),
    listener_genres(plays: LazyFrame),
    playlist_summary(playlists: LazyFrame),
    track_appearances(playlists: LazyFrame),
    numbered_tracks(playlists: LazyFrame),
    trial_days(trials: LazyFrame),
    long_plays(sessions: LazyFrame),
    relative_loudness(albums: LazyFrame),
    artist_cards(artists: LazyFrame),
    latest_plays(plays: LazyFrame),
    plan_prices(accounts: LazyFrame),
    device_settings(devices: LazyFrame),
    player_events(events: LazyFrame),
    plays_by_device(plays: LazyFrame),
    flatten_feed(feed: LazyFrame),
}
