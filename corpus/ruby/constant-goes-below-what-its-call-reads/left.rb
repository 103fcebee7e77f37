def label(id)
  id.to_s
end

FIRST = label(1)
