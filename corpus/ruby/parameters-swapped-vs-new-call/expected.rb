class Meter
  def initialize
    @total = 0
  end

  def add(amount)
    @total += scale(2, amount)
  end

  def scale(factor, value)
    result = value * factor
    log(result)
    audit
    result
  end

  def name
<<<<<<< left -- pleach: left reordered the parameters or fields of `scale`, right added a use of it
    "meter"
=======
    scale(1, 3).to_s
>>>>>>> right
  end
end
