"""The potential pollution index, and plans that lower it."""
