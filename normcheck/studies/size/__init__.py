"""Finds sizes that pass: `element.find_size` for one element, `building.size_building` for all footings."""
