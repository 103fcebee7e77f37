def sign(kind)
  case kind
  when :plus then "+"
  when Integer then "i"
  else "?"
  end
end
