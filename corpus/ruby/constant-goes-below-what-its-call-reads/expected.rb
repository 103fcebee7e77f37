def label(id)
  STEM + id.to_s
end

STEM = "item"
FIRST = label(1)
