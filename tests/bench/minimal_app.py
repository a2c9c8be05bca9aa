"""The yardstick: the least that a Textual app with an input line can be."""

from textual.app import App
from textual.widgets import Footer, Input, Static


class Minimal(App):
    def compose(self):
        yield Static("What do you need?")
        yield Input()
        yield Footer()


Minimal().run()
