import "unpoly";
