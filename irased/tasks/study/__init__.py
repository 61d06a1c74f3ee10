"""What the tasks that vary a model's inputs share. It is no task itself."""
