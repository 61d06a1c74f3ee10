# The commands that wrote the first files of format 2, each into the folder of its name.
parcel: [soil=bodemkaart, soil.profile=hVc, timeline=example:timeline.csv, observations=example:observations.csv, model.transport=true, subsoil.cell_cm=45, years=45, time_step=15, "substances.only=[Cd]"]
classify: [task=classify, samples=example:certificate.csv]
