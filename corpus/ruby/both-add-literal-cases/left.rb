def sign(kind)
  case kind
  when :plus then "+"
  when :minus then "-"
  else "?"
  end
end
