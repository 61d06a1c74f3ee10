defaults: [median, _self_]
organic_matter: null  # that of the sediment preset for the profile's soil group; illustrative
