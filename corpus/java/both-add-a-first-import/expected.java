// Licence.
import java.util.Date;
import java.util.List;
import java.util.Map;

class Shop {}
