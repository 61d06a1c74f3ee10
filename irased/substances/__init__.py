"""The substances, and every constant that belongs to one."""
