from normcheck.project.editing import move_up, put, read, remove
from normcheck.project.yaml_layout import block_text, value_at

__all__ = ["block_text", "move_up", "put", "read", "remove", "value_at"]
