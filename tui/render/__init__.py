"""From replies to lines of styled text or JSON. Every front end draws through this."""
