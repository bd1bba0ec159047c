rules:
  unpinned-uses:
    config:
      # Major tags for these publishers, so that copied examples keep getting fixes.
      policies:
        actions/*: ref-pin
        google-github-actions/*: ref-pin
        signalforge/signalforge: ref-pin
