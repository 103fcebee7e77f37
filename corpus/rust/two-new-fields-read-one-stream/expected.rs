fn read(input: &mut Input) -> Header {
    Header {
        version: input.byte(),
<<<<<<< left -- pleach: both sides added code here that acts on `input`, so the order may matter
        flags: input.byte(),
=======
        length: input.byte(),
>>>>>>> right
    }
}
