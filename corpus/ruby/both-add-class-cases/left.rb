def sign(kind)
  case kind
  when :plus then "+"
  when Numeric then "n"
  else "?"
  end
end
