"""What the presentation of every task shares: terminal, spreadsheets, report page and canvas."""
