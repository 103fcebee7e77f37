// Licence.
import java.util.Date;
import java.util.Map;

class Shop {}
