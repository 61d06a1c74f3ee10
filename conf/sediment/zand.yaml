defaults: [median, _self_]
organic_matter: 6  # illustrative
