class Shape(ABC):
    @abstractmethod
<<<<<<< left -- pleach: `Dot` would not implement `name`
    def name(self): ...
=======
>>>>>>> right

    @abstractmethod
    def area(self): ...


<<<<<<< left -- pleach: `Dot` would not implement `name`
=======
class Dot(Shape):
    def area(self):
        return 0
>>>>>>> right
