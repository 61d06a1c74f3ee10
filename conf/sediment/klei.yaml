defaults: [median, _self_]
organic_matter: 8  # illustrative
