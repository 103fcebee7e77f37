class Codes
  SEQ = Sequence.new
  OPEN = SEQ.next
  CLOSE = SEQ.next
end
