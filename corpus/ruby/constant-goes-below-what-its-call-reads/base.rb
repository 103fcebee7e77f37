def label(id)
  id.to_s
end

