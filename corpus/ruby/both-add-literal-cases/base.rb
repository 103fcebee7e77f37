def sign(kind)
  case kind
  when :plus then "+"
  else "?"
  end
end
