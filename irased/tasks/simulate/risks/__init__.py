"""What a simulated soil means for soil life and for crops."""
