"""Formulas as pure functions, in N, mm and MPa unless a name says otherwise."""
