class Codes
  SEQ = Sequence.new
  OPEN = SEQ.next
end
