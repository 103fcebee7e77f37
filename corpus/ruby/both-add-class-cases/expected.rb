def sign(kind)
  case kind
  when :plus then "+"
<<<<<<< left
  when Numeric then "n"
=======
  when Integer then "i"
>>>>>>> right
  else "?"
  end
end
