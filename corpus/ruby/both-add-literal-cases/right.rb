def sign(kind)
  case kind
  when :plus then "+"
  when :times then "*"
  else "?"
  end
end
