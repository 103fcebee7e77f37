class Meter
  def initialize
    @sum = 0
  end

  def add(amount)
    @sum += scale(amount, 2)
  end

  def scale(value, factor)
    result = value * factor
    log(result)
    audit
    result
  end

  def name
<<<<<<< left -- pleach: left renamed or removed `@total`, right added a use of it
    "meter"
=======
    "meter at #{@total}"
>>>>>>> right
  end
end
