defaults: [median, _self_]
organic_matter: 40  # illustrative
