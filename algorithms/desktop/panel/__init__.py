"""The dock that follows the job from data to report. It computes nothing: each step runs algorithms."""
