"""Heights, mapped rivers and lakes."""
