"""The figures of core/data, as typed look-ups. Nothing here knows about typed text."""
