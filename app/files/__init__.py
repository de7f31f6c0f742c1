"""Opening, saving and recovering the files of users."""
