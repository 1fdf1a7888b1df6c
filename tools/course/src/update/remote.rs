//! Fetches the newest course from the checkout's remote.

use anyhow::{Context, Result, bail};

use super::git::Git;

pub struct Fetched {
    pub remote: String,
    pub commit: String,
}

/// Without a `chosen` remote, this fetches what `git pull` would. A branch of
/// the learner's own follows nothing, and gets the remote's default branch.
pub fn fetch(git: &Git, chosen: Option<&str>) -> Result<Fetched> {
    let (remote, branch) = match followed(git) {
        Some((remote, branch))
            if chosen.is_none_or(|name| name == remote) =>
        {
            (remote, branch)
        }
        _ => (pick(&git.ask(&["remote"])?, chosen)?, "HEAD".to_owned()),
    };
    git.ask(&["fetch", "--quiet", "--", &remote, &branch]).with_context(|| {
        format!(
            "cannot fetch the course from {remote}. Check your network, and \
             the address that `git remote -v` shows"
        )
    })?;
    let commit =
        git.ask(&["rev-parse", "--verify", "FETCH_HEAD^{commit}"])?;
    Ok(Fetched { remote, commit })
}

/// The remote that the current branch follows, and the branch there.
fn followed(git: &Git) -> Option<(String, String)> {
    let branch = git.ask(&["branch", "--show-current"]).ok()?;
    let setting =
        |key| git.ask(&["config", &format!("branch.{branch}.{key}")]).ok();
    // The remote "." is this repository itself.
    setting("remote").filter(|name| name != ".").zip(setting("merge"))
}

fn pick(remotes: &str, chosen: Option<&str>) -> Result<String> {
    let remotes: Vec<_> = remotes.lines().collect();
    let wanted = chosen.unwrap_or("origin");
    match (&remotes[..], chosen) {
        (all, _) if all.contains(&wanted) => Ok(wanted.to_owned()),
        ([], _) => bail!(
            "this checkout has no git remote. Add the course's address with \
             `git remote add origin URL`"
        ),
        (&[only], None) => Ok(only.to_owned()),
        (all, _) => bail!(
            "no git remote is called {wanted:?}. Run `cargo course update \
             REMOTE` with one of: {}",
            all.join(", ")
        ),
    }
}
