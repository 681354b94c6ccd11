rules:
  unpinned-uses:
    config:
      policies:
        # GitHub's own actions go by their major version, so that they get their fixes.
        actions/*: ref-pin
