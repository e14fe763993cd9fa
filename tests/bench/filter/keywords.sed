s/\b(if|else|for|while|return|struct|const|int)\b/\U&/g
