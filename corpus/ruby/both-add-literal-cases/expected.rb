def sign(kind)
  case kind
  when :plus then "+"
  when :minus then "-"
  when :times then "*"
  else "?"
  end
end
