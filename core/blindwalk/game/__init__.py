"""What all kinds of puzzle share: activities, outcomes, questions and the `Kind` record."""
