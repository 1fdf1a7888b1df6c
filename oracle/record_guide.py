def guide_jobs():
    return []
