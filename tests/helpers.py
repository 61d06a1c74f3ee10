import irased


def run(*overrides, **keys):
    """irased.run, where soil__ph=5 stands for soil.ph=5."""
    return irased.run([*overrides, *typed({key.replace("__", "."): value for key, value in keys.items()})])


def typed(settings):
    def word(value):
        return f"[{','.join(map(word, value))}]" if isinstance(value, list) else "null" if value is None else str(value)

    return [f"{key}={word(value)}" for key, value in settings.items()]


def contents(section, values):
    return [f"{section}.content.{name}={value}" for name, value in values.items()]


def as_csv(rows):
    return "\n".join([",".join(rows[0]), *(",".join(map(str, row.values())) for row in rows)]) + "\n"
